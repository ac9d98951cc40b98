# From the root of the repository: docker build -f deploy/Dockerfile -t res-to-affine .

# Both stages are on the same distribution, as the grammar is compiled against its C library.
FROM maven:3.9-eclipse-temurin-17-noble AS build
RUN apt-get update && apt-get install -y --no-install-recommends gcc libc6-dev
WORKDIR /build
COPY pom.xml app-manifest.yml ./
COPY .mvn .mvn
COPY vendor vendor
COPY src/main src/main
RUN mvn --batch-mode --no-transfer-progress -Dquick package

FROM eclipse-temurin:17-jre-noble
RUN apt-get update && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home --shell /usr/sbin/nologin bot \
    && install --directory --owner bot --mode 700 /data
COPY --from=build /build/target/res-to-affine.jar /opt/res-to-affine.jar
USER 10001
ENV HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=5s --start-period=30s \
    CMD curl --fail --silent "http://127.0.0.1:${PORT}/healthz" || exit 1
ENTRYPOINT ["java", "-Xmx512m", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/res-to-affine.jar"]
CMD ["serve"]
