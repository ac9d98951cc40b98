package dev.restoaffine.github;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** GitHub, as our App sees it. One instance serves every thread. */
public final class GitHubApp {
  private static final Logger LOG = LoggerFactory.getLogger(GitHubApp.class);
  private static final Duration JWT_REUSE = Duration.ofMinutes(5);

  /** They last an hour. */
  private static final Duration INSTALLATION_TOKEN_REUSE = Duration.ofMinutes(50);

  private final Endpoints endpoints;
  private final String appId;
  private final Transport transport;
  private final MeterRegistry metrics;
  private final Api asApp;
  private final Map<Long, Api> installations = new ConcurrentHashMap<>();
  private final Map<Tags, AtomicLong> remaining = new ConcurrentHashMap<>();
  private final BlobCache blobCache = new BlobCache();
  private volatile @Nullable String login;

  public GitHubApp(
      Endpoints endpoints, String appId, AppKey key, Transport transport, MeterRegistry metrics) {
    this.endpoints = endpoints;
    this.appId = appId;
    this.transport = transport;
    this.metrics = metrics;
    this.asApp = new Api(transport, () -> key.jwt(appId, Instant.now()), JWT_REUSE, answer -> {});
  }

  public Repository repository(RepositoryRef ref) {
    Api api = installations.computeIfAbsent(ref.installation(), this::asInstallation);
    String url = endpoints.api() + "/repos/" + ref.fullName();
    return new Repository(
        ref,
        new PullRequests(api, url),
        new Commits(api, url),
        new GitHubBlobs(api, url, endpoints.graphql(), ref, blobCache),
        new Comments(api, url, this::login),
        new CheckRuns(api, url, appId));
  }

  public Deliveries deliveries() {
    return new Deliveries(asApp, endpoints.api() + "/app/hook");
  }

  /** The name under which we comment. Whoever registers the App chooses it. */
  private String login() {
    String known = login;
    if (known == null) {
      Json app = asApp.send(Call.get("describe the App", endpoints.api() + "/app")).json();
      known = app.get("slug").text() + "[bot]";
      login = known;
    }
    return known;
  }

  private Api asInstallation(long id) {
    return new Api(
        transport, () -> issueToken(id), INSTALLATION_TOKEN_REUSE, answer -> noteQuota(id, answer));
  }

  private String issueToken(long installation) {
    String url = endpoints.api() + "/app/installations/" + installation + "/access_tokens";
    Json issued = asApp.sendOnce(Call.of("issue an installation token", "POST", url, null)).json();
    List<String> missing = Manifest.missingFrom(issued.get("permissions"));
    if (!missing.isEmpty()) {
      LOG.warn("Installation {} has not granted these permissions: {}", installation, missing);
    }
    return issued.get("token").text();
  }

  private void noteQuota(long installation, Answer answer) {
    Tags quota = Tags.of("installation", Long.toString(installation), "resource", answer.quota());
    answer.remaining().ifPresent(left -> remaining.computeIfAbsent(quota, this::gauge).set(left));
  }

  private AtomicLong gauge(Tags quota) {
    AtomicLong value = new AtomicLong();
    metrics.gauge("github.rate.limit.remaining", quota, value);
    return value;
  }
}
