FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dquick -DskipTests --projects ais-cli --also-make package

FROM eclipse-temurin:17-jre
COPY --from=build /src/ais-cli/target/quarkus-app /opt/tektonik/app
COPY --from=build /src/ais-cli/src/dist/bin /opt/tektonik/bin
RUN useradd --uid 10001 --create-home tektonik && install -d -o tektonik -m 700 /data
USER tektonik
ENV PATH=/opt/tektonik/bin:$PATH AIS_DATA=/data AIS_HTTP_HOST=0.0.0.0
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --start-period=2m \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["ais"]
CMD ["serve"]
