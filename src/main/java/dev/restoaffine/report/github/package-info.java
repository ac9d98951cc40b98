/** What GitHub shows: check runs, reviews, comments and replies. */
package dev.restoaffine.report.github;
