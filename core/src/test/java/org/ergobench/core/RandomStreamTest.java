package org.ergobench.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {

    @Test
    void theSameAddressGivesTheSameStream() {
        assertThat(RandomStream.of(7, "chain", 3).longs(10).toArray())
                .isEqualTo(RandomStream.of(7, "chain", 3).longs(10).toArray());
    }

    @Test
    void neighbouringAddressesAreUncorrelatedAtSmallLags() {
        int length = 20_000;
        List<double[]> streams = Stream.of(
                        RandomStream.of(1, "chain", 1),
                        RandomStream.of(1, "chain", 2),
                        RandomStream.of(2, "chain", 1),
                        RandomStream.of(2, "chain", 2),
                        RandomStream.of(1, "start", 1))
                .map(stream -> DoubleStream.generate(stream::nextGaussian)
                        .limit(length + 3)
                        .toArray())
                .toList();
        // 80 checks at 4.5 standard errors: a sound generator fails one time in 1,800.
        for (double[] first : streams) {
            for (double[] second : streams) {
                for (int lag = 0; lag <= 3 && first != second; lag++) {
                    double sum = 0;
                    for (int i = 0; i < length; i++) {
                        sum += first[i] * second[i + lag];
                    }
                    assertThat(sum / Math.sqrt(length)).isBetween(-4.5, 4.5);
                }
            }
        }
    }
}
