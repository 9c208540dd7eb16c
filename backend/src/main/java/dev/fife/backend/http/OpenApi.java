package dev.fife.backend.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Describes the table of routes in OpenAPI 3.1. */
final class OpenApi {
    private static final Map<Class<?>, String> SCALARS = Map.of(
            String.class, "string",
            boolean.class, "boolean",
            Boolean.class, "boolean",
            int.class, "integer",
            Integer.class, "integer",
            long.class, "integer",
            Long.class, "integer",
            double.class, "number",
            Double.class, "number");

    private final ObjectNode document = Json.MAPPER.createObjectNode();
    private final ObjectNode schemas = Json.MAPPER.createObjectNode();
    private final Map<Class<?>, String> names = new HashMap<>();

    private OpenApi() {}

    static ObjectNode describe(Api api) {
        OpenApi description = new OpenApi();
        ObjectNode document = description.document.put("openapi", "3.1.0");
        document.putObject("info").put("title", "Fife").put("version", "1");
        document.putArray("security").addObject().putArray("token");
        api.operations().forEach(description::add);
        ObjectNode components = document.putObject("components").set("schemas", description.schemas);
        components
                .putObject("securitySchemes")
                .putObject("token")
                .put("type", "http")
                .put("scheme", "bearer");
        return document;
    }

    private void add(Api.Operation<?> operation) {
        Route route = operation.route();
        ObjectNode entry = document.withObjectProperty("paths")
                .withObjectProperty(Api.PREFIX + route.path())
                .putObject(route.method().toLowerCase(Locale.ROOT))
                .put("summary", route.summary())
                .put("description", route.writes() ? "Needs the full token." : "Either token will do.");
        addInput(entry, route, operation.input());
        ObjectNode responses = entry.putObject("responses");
        if (operation.output() == Api.Nothing.class) {
            responses.putObject("204").put("description", "Done.");
        } else {
            ObjectNode answer = responses.putObject("200").put("description", "The answer.");
            addContent(answer, operation.mediaType(), schemaOf(operation.output()));
        }
        ObjectNode refusal = responses.putObject("4XX").put("description", "Refused, with the reason.");
        addContent(refusal, Json.MEDIA_TYPE, schemaOf(Server.Reason.class));
    }

    private void addInput(ObjectNode entry, Route route, Class<?> input) {
        List<RecordComponent> components = List.of(input.getRecordComponents());
        List<RecordComponent> inPath = components.stream()
                .filter(component -> route.path().contains("{" + component.getName() + "}"))
                .toList();
        List<RecordComponent> others =
                components.stream().filter(each -> !inPath.contains(each)).toList();
        inPath.forEach(component -> addParameter(entry, component, "path"));
        if (route.body() == Route.Body.JSON) {
            addContent(entry.putObject("requestBody"), Json.MEDIA_TYPE, objectOf(others));
            return;
        }
        others.forEach(component -> addParameter(entry, component, "query"));
        if (route.body() == Route.Body.FILE) {
            addContent(entry.putObject("requestBody"), "application/octet-stream", Json.MAPPER.createObjectNode());
        }
    }

    private void addParameter(ObjectNode entry, RecordComponent component, String place) {
        entry.withArrayProperty("parameters")
                .addObject()
                .put("name", component.getName())
                .put("in", place)
                .put("required", Inputs.isRequired(component))
                .set("schema", schemaOf(component.getGenericType()));
    }

    private static void addContent(ObjectNode message, String mediaType, ObjectNode schema) {
        message.putObject("content").putObject(mediaType).set("schema", schema);
    }

    private ObjectNode schemaOf(Type type) {
        ObjectNode schema = Json.MAPPER.createObjectNode();
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == Map.class
                    ? schema.put("type", "object").set("additionalProperties", schemaOf(arguments[1]))
                    : schema.put("type", "array").set("items", schemaOf(arguments[0]));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isArray()) {
            return schema.put("type", "array").set("items", schemaOf(plain.getComponentType()));
        }
        if (plain.isEnum()) {
            return schema.put("type", "string").set("enum", Json.MAPPER.valueToTree(plain.getEnumConstants()));
        }
        if (plain.isRecord()) {
            return schema.put("$ref", "#/components/schemas/" + define(plain));
        }
        return SCALARS.containsKey(plain) ? schema.put("type", SCALARS.get(plain)) : schema;
    }

    private String define(Class<?> shape) {
        String name = names.get(shape);
        if (name == null) {
            name = shape.getSimpleName();
            for (int number = 2; names.containsValue(name); number++) {
                name = shape.getSimpleName() + number;
            }
            names.put(shape, name);
            schemas.set(name, objectOf(Arrays.asList(shape.getRecordComponents())));
        }
        return name;
    }

    private ObjectNode objectOf(List<RecordComponent> components) {
        ObjectNode schema = Json.MAPPER.createObjectNode().put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = schema.putArray("required");
        for (RecordComponent component : components) {
            properties.set(component.getName(), schemaOf(component.getGenericType()));
            if (Inputs.isRequired(component)) {
                required.add(component.getName());
            }
        }
        return schema;
    }
}
