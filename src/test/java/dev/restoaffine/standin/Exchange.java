package dev.restoaffine.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.http.QueryParameter;
import com.github.tomakehurst.wiremock.http.Request;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;

/** A request, with the parts that its route's pattern captured. */
record Exchange(Request request, Matcher path) {
  private static final int DEFAULT_PAGE_SIZE = 30;
  private static final int MAX_PAGE_SIZE = 100;

  String part(int group) {
    return URLDecoder.decode(path.group(group).replace("+", "%2B"), UTF_8);
  }

  int number(int group) {
    return Integer.parseInt(path.group(group));
  }

  String query(String name, String fallback) {
    QueryParameter parameter = request.queryParameter(name);
    return parameter != null && parameter.isPresent() ? parameter.firstValue() : fallback;
  }

  JsonNode body() {
    try {
      return Reply.JSON.readTree(request.getBody());
    } catch (IOException e) {
      throw new Reply.Refusal(Reply.error(400, "Problems parsing JSON"));
    }
  }

  Reply page(List<?> all) {
    return page(all, items -> items);
  }

  Reply page(List<?> all, Function<List<?>, Object> wrap) {
    int size = Math.min(Integer.parseInt(query("per_page", "" + DEFAULT_PAGE_SIZE)), MAX_PAGE_SIZE);
    int page = Integer.parseInt(query("page", "1"));
    Reply reply =
        Reply.json(200, wrap.apply(all.stream().skip((page - 1L) * size).limit(size).toList()));
    // A server behind a proxy links to itself under another name than the one that was asked.
    String url =
        request
            .getAbsoluteUrl()
            .replace("//127.0.0.1:", "//localhost:")
            .replaceFirst("[&?]page=\\d+", "");
    return page * size < all.size()
        ? reply.with(
            "Link",
            "<" + url + (url.contains("?") ? "&" : "?") + "page=" + (page + 1) + ">; rel=\"next\"")
        : reply;
  }
}
