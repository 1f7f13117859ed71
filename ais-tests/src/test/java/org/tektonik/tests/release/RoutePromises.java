package org.tektonik.tests.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tektonik.tests.release.Promises.Topic;

/** What an OpenAPI document promises: operations with their parameters, bodies and answers, and the schemas. */
final class RoutePromises {
    private static final String SCHEMAS = "#/components/schemas/";

    private final JsonNode document;
    private final Promises promises = new Promises();

    /** What is required is a demand in a schema that callers send, and a promise in one that they only receive. */
    private final Set<String> sent = new HashSet<>();

    /** A client refuses a word that it does not know, so a new one in an answer is a new demand on it. */
    private final Set<String> received = new HashSet<>();

    private RoutePromises(JsonNode document) {
        this.document = document;
    }

    static Promises of(JsonNode document) {
        RoutePromises routes = new RoutePromises(document);
        document.path("paths")
                .forEachEntry((path, verbs) -> verbs.forEachEntry((verb, operation) -> routes.operation(
                        routes.promises.about(verb.toUpperCase(Locale.ROOT) + " " + path), operation)));
        document.at("/components/schemas").forEachEntry(routes::schema);
        return routes.promises;
    }

    private void operation(Topic route, JsonNode operation) {
        route.promise("is called " + operation.path("operationId").asText());
        for (JsonNode listed : operation.path("parameters")) {
            JsonNode parameter = resolved(listed);
            String name =
                    parameter.path("in").asText() + " " + parameter.path("name").asText();
            route.promise("takes " + name + ": " + typeOf(parameter.path("schema")));
            parameter.at("/schema/enum").forEach(word -> route.promise("takes " + name + " = " + word));
            if (parameter.path("required").asBoolean()) {
                route.require(name);
            }
        }
        JsonNode body = resolved(operation.path("requestBody"));
        note(body, sent);
        content(route, "takes", body);
        if (body.path("required").asBoolean()) {
            route.require("a body");
        }
        operation.path("responses").forEachEntry((status, listed) -> {
            JsonNode answer = resolved(listed);
            note(answer, received);
            if (!answer.has("content")) {
                route.promise("answers " + status);
            }
            content(route, "answers " + status, answer);
            answer.path("headers")
                    .forEachEntry((header, unused) -> route.promise("answers " + status + " with " + header));
        });
    }

    private static void content(Topic route, String verb, JsonNode message) {
        message.path("content")
                .forEachEntry((mediaType, body) ->
                        route.promise(verb + " " + mediaType + ": " + typeOf(body.path("schema"))));
    }

    private void schema(String name, JsonNode schema) {
        Topic topic = promises.about("schema " + name);
        topic.promise("is " + typeOf(schema));
        boolean answered = received.contains(SCHEMAS + name);
        words(topic, "", schema, answered);
        schema.path("properties").forEachEntry((attribute, type) -> {
            topic.promise("has " + attribute + ": " + typeOf(type));
            words(topic, attribute + " = ", type, answered);
        });
        for (JsonNode attribute : schema.path("required")) {
            if (sent.contains(SCHEMAS + name)) {
                topic.require(attribute.asText());
            } else {
                topic.promise("always has " + attribute.asText());
            }
        }
    }

    private static void words(Topic topic, String place, JsonNode type, boolean answered) {
        for (JsonNode word : type.path("enum")) {
            topic.promise("allows " + place + word);
            if (answered) {
                topic.require("clients to know " + place + word);
            }
        }
    }

    private void note(JsonNode part, Set<String> references) {
        for (String reference : part.findValuesAsText("$ref")) {
            if (references.add(reference)) {
                note(document.at(reference.substring(1)), references);
            }
        }
    }

    private JsonNode resolved(JsonNode part) {
        return part.has("$ref") ? document.at(part.get("$ref").asText().substring(1)) : part;
    }

    private static String typeOf(JsonNode schema) {
        if (schema.has("$ref")) {
            return schema.get("$ref").asText().replace(SCHEMAS, "");
        }
        List<String> words = new ArrayList<>();
        for (JsonNode word : List.of(schema.path("type"), schema.path("format"))) {
            if (!word.isMissingNode()) {
                words.add(word.isTextual() ? word.asText() : word.toString());
            }
        }
        for (String element : List.of("items", "additionalProperties")) {
            if (schema.has(element)) {
                words.add("of " + typeOf(schema.get(element)));
            }
        }
        for (String combination : List.of("allOf", "anyOf", "oneOf")) {
            schema.path(combination).forEach(part -> words.add(combination + " " + typeOf(part)));
        }
        return words.isEmpty() ? "anything" : String.join(" ", words);
    }
}
