/** What a name stands for, in terms that both engines share. */
package dev.restoaffine.rules.names;
