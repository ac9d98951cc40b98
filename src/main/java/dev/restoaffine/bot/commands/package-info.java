/** The comment commands, one class each. */
package dev.restoaffine.bot.commands;
