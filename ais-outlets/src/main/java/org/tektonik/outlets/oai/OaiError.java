package org.tektonik.outlets.oai;

import org.tektonik.export.xml.XmlOutput;
import org.tektonik.outlets.Reply;

/** One of the protocol's error conditions. */
final class OaiError extends RuntimeException {
    enum Code {
        BAD_ARGUMENT("badArgument"),
        BAD_RESUMPTION_TOKEN("badResumptionToken"),
        BAD_VERB("badVerb"),
        CANNOT_DISSEMINATE_FORMAT("cannotDisseminateFormat"),
        ID_DOES_NOT_EXIST("idDoesNotExist"),
        NO_RECORDS_MATCH("noRecordsMatch"),
        NO_SET_HIERARCHY("noSetHierarchy");

        private final String word;

        Code(String word) {
            this.word = word;
        }

        OaiError because(String message) {
            return new OaiError(this, message);
        }
    }

    private final Code code;
    private final String reason;

    private OaiError(Code code, String reason) {
        super(reason);
        this.code = code;
        this.reason = reason;
    }

    /** Whether the answer may repeat the request's arguments. */
    boolean isAboutAValidRequest() {
        return code != Code.BAD_ARGUMENT && code != Code.BAD_VERB;
    }

    void writeTo(XmlOutput xml) {
        xml.start("error")
                .attribute("code", code.word)
                .text(Reply.quotable(reason))
                .end();
    }
}
