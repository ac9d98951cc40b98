/** What each kind of finding is to become. */
package dev.restoaffine.port.redesign;
