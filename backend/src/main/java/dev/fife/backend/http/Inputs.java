package dev.fife.backend.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.CharConversionException;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fills a route's input record from a request, or says what is wrong with the request. */
final class Inputs {
    private Inputs() {}

    static <I> I read(Class<I> type, Route.Body body, Context context, Api.Limits limits) throws IOException {
        ObjectNode fields = body == Route.Body.JSON ? fromBody(context, limits) : fromQuery(context);
        context.pathParamMap().forEach(fields::put);
        requirePresent(type, fields, "");
        try {
            return Json.MAPPER.treeToValue(fields, type);
        } catch (UnrecognizedPropertyException unknown) {
            throw Refusal.malformed("this route takes no `" + pathOf(unknown) + "`");
        } catch (JsonMappingException mismatch) {
            throw mismatch.getCause() instanceof Refusal refusal
                    ? refusal
                    : Refusal.malformed("`" + pathOf(mismatch) + "` has the wrong type; see /api/openapi.json");
        }
    }

    static boolean isRequired(RecordComponent component) {
        return component.getType() != boolean.class
                && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static ObjectNode fromBody(Context context, Api.Limits limits) throws IOException {
        byte[] bytes =
                LimitedBody.of(context, limits.requestBytes(), "a request").readAllBytes();
        if (bytes.length == 0) {
            return Json.MAPPER.createObjectNode();
        }
        try {
            if (Json.MAPPER.readTree(bytes) instanceof ObjectNode fields) {
                return fields;
            }
            throw Refusal.malformed("the body must be a JSON object");
        } catch (JsonProcessingException broken) {
            throw Refusal.malformed("the body is not JSON: " + broken.getOriginalMessage());
        } catch (CharConversionException broken) {
            throw Refusal.malformed("the body is not UTF-8");
        }
    }

    private static ObjectNode fromQuery(Context context) {
        ObjectNode fields = Json.MAPPER.createObjectNode();
        context.queryParamMap().forEach((name, values) -> {
            if (values.size() != 1) {
                throw Refusal.malformed("`" + name + "` must be given once, and be percent-encoded");
            }
            fields.put(name, values.get(0));
        });
        return fields;
    }

    private static void requirePresent(Type type, JsonNode given, String path) {
        if (type instanceof ParameterizedType collection) {
            Type[] arguments = collection.getActualTypeArguments();
            for (JsonNode element : given) {
                if (element.isNull()) {
                    throw Refusal.malformed("`" + path + "` must not hold null");
                }
                requirePresent(arguments[arguments.length - 1], element, path);
            }
        } else if (type instanceof Class<?> shape && shape.isRecord() && given.isObject()) {
            for (RecordComponent component : shape.getRecordComponents()) {
                String name = (path.isEmpty() ? "" : path + ".") + component.getName();
                if (given.hasNonNull(component.getName())) {
                    requirePresent(component.getGenericType(), given.get(component.getName()), name);
                } else if (isRequired(component)) {
                    throw Refusal.malformed("`" + name + "` is missing");
                }
            }
        }
    }

    private static String pathOf(JsonMappingException failure) {
        return failure.getPath().stream()
                .map(step -> step.getFieldName() != null ? step.getFieldName() : String.valueOf(step.getIndex()))
                .collect(Collectors.joining("."));
    }
}
