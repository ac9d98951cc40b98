package dev.restoaffine.generator;

import java.util.regex.Pattern;

/** Writes a fragment as source, with the indentation and the parentheses that it needs. */
final class FragmentWriter {
  private static final Pattern DELIMITED_BEFORE =
      Pattern.compile("(^|\\n *|[(\\[{]|[,:;] | =>? |\\w=)\\z");
  private static final Pattern DELIMITED_AFTER = Pattern.compile("\\z|[)\\]},;\\n]");
  private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]()]*\\]");
  private static final Pattern STRING = Pattern.compile("\"([^\"\\\\]|\\\\.)*\"");
  private static final Pattern ATOM = Pattern.compile("[\\w.#'¤]+");

  private FragmentWriter() {}

  static String write(Fragment fragment) {
    StringBuilder text = new StringBuilder(fragment.texts().get(0));
    for (int index = 0; index < fragment.children().size(); index++) {
      Fragment child = fragment.children().get(index);
      String after = fragment.texts().get(index + 1);
      String code = write(child);
      boolean delimited =
          DELIMITED_BEFORE.matcher(fragment.texts().get(index)).find()
              && DELIMITED_AFTER.matcher(after).lookingAt();
      if (child.role() instanceof Fragment.Value && !delimited && !isAtom(code)) {
        code = "(" + code + ")";
      }
      String line = text.substring(text.lastIndexOf("\n") + 1);
      String indentation = " ".repeat(line.length() - line.stripLeading().length());
      text.append(code.replace("\n", "\n" + indentation)).append(after);
    }
    return text.toString();
  }

  private static boolean isAtom(String code) {
    String outline = STRING.matcher(code).replaceAll("¤");
    while (BRACKETED.matcher(outline).find()) {
      outline = BRACKETED.matcher(outline).replaceAll("¤");
    }
    return ATOM.matcher(outline).matches();
  }
}
