package org.tektonik.domain.aggregation;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.AccessConditionsBuilder;
import org.tektonik.contract.description.Classification;
import org.tektonik.contract.unit.Effective;

/** The mildest and the strictest access conditions in some subtrees, for each category. */
public record Restrictions(Range closureYears, Range personalData, Range publicity, Range classification) {
    static final Restrictions NONE = new Restrictions(Range.EMPTY, Range.EMPTY, Range.EMPTY, Range.EMPTY);

    /** Of a unit without children, before its own conditions are looked at. */
    static final Restrictions UNSTATED =
            new Restrictions(Range.EMPTY, Range.INHERITING, Range.INHERITING, Range.INHERITING);

    private static final List<Boolean> FLAGS = List.of(false, true);
    private static final List<AccessConditions.Publicity> PUBLICITIES = List.of(AccessConditions.Publicity.values());
    private static final List<Classification> GRADES = List.of(Classification.values());

    /** These restrictions as they are below a unit with the given conditions, that unit included. */
    Restrictions below(AccessConditions stated, @Nullable Integer years) {
        return new Restrictions(
                closureYears.under(years),
                personalData.under(stated.personalData() == null ? null : FLAGS.indexOf(stated.personalData())),
                publicity.under(
                        stated.openToThePublic() == null ? null : PUBLICITIES.indexOf(stated.openToThePublic())),
                classification.under(
                        stated.classification() == null
                                ? null
                                : GRADES.indexOf(Classification.of(stated.classification()))));
    }

    Restrictions plus(Restrictions other) {
        return new Restrictions(
                closureYears.plus(other.closureYears),
                personalData.plus(other.personalData),
                publicity.plus(other.publicity),
                classification.plus(other.classification));
    }

    /** Both ends, for a unit to which the given conditions apply. */
    public Effective.AccessSummary summary(AccessConditions applying) {
        Restrictions all = below(applying, closureYears.equals(Range.EMPTY) ? applying.closurePeriodYears() : null);
        return new Effective.AccessSummary(
                applying, all.conditions(Range::mildestOrNone), all.conditions(Range::strictest));
    }

    private AccessConditions conditions(Function<Range, @Nullable Integer> end) {
        Classification grade = at(GRADES, end.apply(classification));
        return AccessConditionsBuilder.builder()
                .closurePeriodYears(end.apply(closureYears))
                .personalData(at(FLAGS, end.apply(personalData)))
                .openToThePublic(at(PUBLICITIES, end.apply(publicity)))
                .classification(grade == null ? null : grade.word())
                .build();
    }

    private static <T> @Nullable T at(List<T> scale, @Nullable Integer rank) {
        return rank == null ? null : scale.get(rank);
    }

    /**
     * The ranks that occur in one category.
     *
     * @param inheriting whether some unit has nothing stated so far, and so takes what is stated further up
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Range(@Nullable Integer mildest, @Nullable Integer strictest, boolean inheriting) {
        static final Range EMPTY = new Range(null, null, false);
        static final Range INHERITING = new Range(null, null, true);

        Range under(@Nullable Integer stated) {
            return stated == null
                    ? this
                    : new Range(pick(mildest, stated, Math::min), pick(strictest, stated, Math::max), false);
        }

        Range plus(Range other) {
            return new Range(
                    pick(mildest, other.mildest, Math::min),
                    pick(strictest, other.strictest, Math::max),
                    inheriting || other.inheriting);
        }

        /** No condition at all is milder than any. */
        @Nullable
        Integer mildestOrNone() {
            return inheriting ? null : mildest;
        }

        private static @Nullable Integer pick(
                @Nullable Integer one, @Nullable Integer other, BinaryOperator<Integer> choice) {
            if (one == null || other == null) {
                return one == null ? other : one;
            }
            return choice.apply(one, other);
        }
    }
}
