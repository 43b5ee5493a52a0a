package org.flexgrid.pce.solver.moea;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Ranking and selection by dominance. */
final class Pareto {
    private Pareto() {}

    /** Gives rank 0 to those that none dominates, 1 to those that only they dominate, and so on: O(n^2). */
    static void rank(List<Member> members) {
        // In this order, whoever dominates a member comes before it.
        List<Member> sorted = members.stream()
                .sorted(comparingDouble((Member member) -> -member.served)
                        .thenComparing(member -> member.objectives, Arrays::compare))
                .collect(toList());
        for (int i = 0; i < sorted.size(); i++) {
            Member member = sorted.get(i);
            member.rank = 0;
            for (Member earlier : sorted.subList(0, i)) {
                member.rank = earlier.rank >= member.rank && earlier.dominates(member) ? earlier.rank + 1 : member.rank;
            }
        }
    }

    /** Stochastic universal sampling (Baker, 1987): one spin of evenly spaced pointers. Rank r has a share of 1 / (1 + r). */
    static List<Member> sample(List<Member> members, int count, SplittableRandom random) {
        double spacing =
                members.stream().mapToDouble(member -> 1.0 / (1 + member.rank)).sum() / count;
        double pointer = spacing * random.nextDouble();
        List<Member> chosen = new ArrayList<>();
        double edge = 0;
        for (Member member : members) {
            edge += 1.0 / (1 + member.rank);
            for (; pointer < edge && chosen.size() < count; pointer += spacing) {
                chosen.add(member);
            }
        }
        return chosen;
    }
}
