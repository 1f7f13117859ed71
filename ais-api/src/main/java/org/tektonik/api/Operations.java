package org.tektonik.api;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.tektonik.api.check.Checks;
import org.tektonik.api.imports.ImportCalls;
import org.tektonik.api.unit.Arrangement;
import org.tektonik.api.unit.Histories;
import org.tektonik.api.unit.UnitReads;
import org.tektonik.api.unit.UnitWrites;
import org.tektonik.contract.check.Checking;
import org.tektonik.contract.history.HistoryReading;
import org.tektonik.contract.imports.Importing;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.right.Needs;
import org.tektonik.contract.unit.UnitArranging;
import org.tektonik.contract.unit.UnitDeleting;
import org.tektonik.contract.unit.UnitHistory;
import org.tektonik.contract.unit.UnitLinking;
import org.tektonik.contract.unit.UnitReading;
import org.tektonik.contract.unit.UnitRestoring;
import org.tektonik.contract.unit.UnitWriting;

/** The one implementation of each group of operations, whichever APIs offer it. */
final class Operations {
    private static final Map<Class<?>, Function<Call, ?>> IMPLEMENTATIONS = new HashMap<>();

    static {
        // Units
        bind(UnitReads::new, UnitReading.class);
        bind(UnitWrites::new, UnitWriting.class);
        bind(UnitWrites::new, UnitLinking.class);
        bind(UnitWrites::new, UnitDeleting.class);
        bind(Arrangement::new, UnitArranging.class);
        bind(Arrangement::new, UnitRestoring.class);
        bind(Histories::new, UnitHistory.class);
        bind(Histories::new, HistoryReading.class);
        bind(Checks::new, Checking.class);

        // Imports
        bind(ImportCalls::new, Importing.class);

        // Exports

        // Accessions and authorities

        // Containers, loans, preservations and reports

        // Packages

        // Users and transactions
    }

    private Operations() {}

    /** Refuses an operation that names no cell of the CRUD table. */
    static void verify() {
        for (Api api : Api.values()) {
            for (Method method : api.type().getMethods()) {
                if (Modifier.isAbstract(method.getModifiers()) && !method.isAnnotationPresent(Needs.class)) {
                    throw new IllegalStateException(method + " has no @Needs.");
                }
            }
        }
    }

    static Object implementation(Method method, Call call) {
        Class<?> group = method.getDeclaringClass();
        return Objects.requireNonNull(IMPLEMENTATIONS.get(group), () -> group + " has no implementation.")
                .apply(call);
    }

    /** One class that implements several groups is bound once for each. */
    static <G> void bind(Function<Call, ? extends G> implementation, Class<G> group) {
        if (IMPLEMENTATIONS.put(group, implementation) != null) {
            throw new IllegalStateException(group + " has two implementations.");
        }
    }
}
