/** The durable job queue, and the workers that run it. */
package dev.restoaffine.store.queue;
