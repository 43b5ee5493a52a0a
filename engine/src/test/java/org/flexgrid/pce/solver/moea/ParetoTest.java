package org.flexgrid.pce.solver.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ParetoTest {
    private static Member member(double served, double... objectives) {
        return new Member(new int[] {(int) served, (int) served, (int) served}, new int[3], objectives, served);
    }

    @Test
    void ranksFollowDominanceAndServingComesFirst() {
        List<Member> members = List.of(
                member(9, 3, 3, 3),
                member(9, 1, 2, 2),
                member(8, 0, 0, 0),
                member(9, 2, 1, 2),
                member(9, 2, 2, 2),
                member(9, 0, 9, 9));
        Pareto.rank(members);
        assertThat(members).map(member -> member.rank).containsExactly(2, 0, 3, 0, 1, 0);
    }

    @Test
    void samplingGivesEachMemberItsShareToWithinOne() {
        List<Member> members = List.of(member(3, 0, 0, 0), member(2, 0, 0, 0), member(1, 0, 0, 0));
        Pareto.rank(members);
        SplittableRandom random = new SplittableRandom(1);
        for (int spin = 0; spin < 50; spin++) {
            List<Member> sample = Pareto.sample(members, 20, random);
            assertThat(sample).hasSize(20);
            members.forEach(member -> assertThat((double) Collections.frequency(sample, member))
                    .isCloseTo(20 * 6 / 11.0 / (1 + member.rank), within(1.0)));
        }
    }

    @Test
    void crossoverSwapsTheMiddle() {
        assertThat(ParetoSolver.crossed(member(1), member(2), 1, 2)[0]).containsExactly(1, 2, 1);
    }
}
