package dev.restoaffine;

import java.io.File;
import java.time.Duration;
import java.util.logging.LogManager;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium, which can reach this machine only. */
public final class Browser {
  private Browser() {}

  /** Skips the test where there is none. */
  public static ChromeDriver open(String page, int width, int height) {
    String missing = page + " in a browser, as chromium and chromedriver are not on the PATH";
    File driver = LeftOut.unless(LeftOut.onPath("chromedriver"), missing);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(LeftOut.unless(LeftOut.onPath("chromium"), missing))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--window-size=" + width + "," + height,
                "--disable-background-networking")
            .addArguments(
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    // It warns that it has no DevTools bindings, which we do not use.
    LogManager.getLogManager().reset();
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    return browser;
  }
}
