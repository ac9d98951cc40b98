package dev.restoaffine.rules;

/**
 * What we tell people about a rule, wherever we do.
 *
 * @param summary one line: what the rule reports
 * @param advice one line: what to do
 * @param explanation why it matters, in Markdown
 * @param before ReScript that has the finding
 * @param after its redesign, a whole AffineScript file
 */
public record RuleGuide(
    String summary, String advice, String explanation, String before, String after) {}
