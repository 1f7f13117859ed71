package org.tektonik.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem document. */
@Schema(description = "An RFC 9457 problem document.")
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String field,
        List<Finding> findings,
        @Nullable String requestId) {
    public Problem {
        findings = Values.list("findings", findings);
    }

    public static Problem of(ProblemType type, String detail) {
        return new Problem(type.uri(), type.title(), type.status(), detail, null, List.of(), null);
    }

    public Problem at(String field) {
        return new Problem(type, title, status, detail, field, findings, requestId);
    }

    public Problem withDetail(String detail) {
        return new Problem(type, title, status, detail, field, findings, requestId);
    }

    public Problem with(List<Finding> findings) {
        return new Problem(type, title, status, detail, field, findings, requestId);
    }

    public Problem inRequest(String requestId) {
        return new Problem(type, title, status, detail, field, findings, requestId);
    }
}
