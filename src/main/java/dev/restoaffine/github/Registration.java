package dev.restoaffine.github;

import java.util.regex.Pattern;

/**
 * A new App, made from our manifest.
 *
 * @param installUrl where its owner installs it
 */
public record Registration(Credentials credentials, String name, String installUrl) {
  private static final Pattern SLUG = Pattern.compile("[\\w.-]+");

  /** Where the browser posts the manifest. Without an organisation the App is the user's own. */
  public static String formUrl(Endpoints github, String organization, String state) {
    String owner = organization.isEmpty() ? "" : "/organizations/" + Call.encode(organization);
    return github.web() + owner + "/settings/apps/new?state=" + Call.encode(state);
  }

  /** Trades the code from GitHub's redirect for the credentials. GitHub gives them only once. */
  public static Registration complete(Transport transport, Endpoints github, String code) {
    String url = github.api() + "/app-manifests/" + Call.encode(code) + "/conversions";
    Json app =
        transport.send(Call.of("finish registering the App", "POST", url, null), null).json();
    Credentials credentials =
        new Credentials(
            github,
            Long.toString(app.get("id").number()),
            app.get("pem").text(),
            app.get("webhook_secret").textOr(""));
    String slug =
        app.get("slug").optionalText().filter(SLUG.asMatchPredicate()).orElse(CheckRuns.NAME);
    String page =
        app.get("html_url")
            .optionalText()
            .flatMap(Endpoints::baseUrl)
            .orElse(
                github.web() + (github.isEnterpriseServer() ? "/github-apps/" : "/apps/") + slug);
    return new Registration(credentials, app.get("name").textOr(slug), page + "/installations/new");
  }
}
