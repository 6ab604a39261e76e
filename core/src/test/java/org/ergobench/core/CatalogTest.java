package org.ergobench.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    private static final Setting<Double> SCALE = Setting.positive("scale", 1, "");
    private static final Setting<Optional<Integer>> STEPS =
            Setting.integer("steps", 1, 1, 100, "").orAuto();

    private final Catalog catalog = new Catalog(List.of(), List.of(provider("walk"), provider("long-jump")));

    private static SamplerProvider provider(String name) {
        return new SamplerProvider() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public String description() {
                return "";
            }

            @Override
            public List<Setting<?>> settings() {
                return List.of(SCALE, STEPS);
            }

            @Override
            public Sampler create(Settings settings) {
                return setUp -> trial -> position -> true;
            }
        };
    }

    @Test
    void defaultsFillWhatTheUserLeavesOut() {
        Configured<Sampler> walk = catalog.sampler(" walk: scale = 2.5e0 ");
        assertThat(walk.label()).isEqualTo("walk:scale=2.5e0");
        assertThat(walk.settings().get(SCALE)).isEqualTo(2.5);
        assertThat(walk.settings().get(STEPS)).isEmpty();
        assertThat(walk.settings().asText()).containsExactly(entry("scale", "2.5e0"), entry("steps", "auto"));
        assertThat(catalog.sampler("walk:steps=7").settings().get(STEPS)).contains(7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "wlak | unknown sampler 'wlak'; did you mean 'walk'?",
                "JUMP | did you mean 'long-jump'?",
                "walk:scael=2 | sampler 'walk': unknown setting 'scael'; did you mean 'scale'?",
                "walk:scale=0 | scale must be a number above 0, not '0'",
                "walk:scale=NaN | not 'NaN'",
                "walk:scale=1e999 | not '1e999'",
                "walk:scale=1.5d | not '1.5d'",
                "walk:scale= | not ''",
                "walk:scale=1,5 | with a point in decimal numbers",
                "walk: | is not key=value",
                "walk:scale=1,scale=2 | 'scale' is set twice",
                "walk:steps=2.5 | steps must be a whole number from 1 to 100, or auto",
                "walk:steps=4294967297 | a whole number from 1 to 100"
            })
    void aMistakeIsNamed(String spec, String message) {
        assertThatThrownBy(() -> catalog.sampler(spec))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void twoProvidersCannotShareAName() {
        assertThatThrownBy(() -> new Catalog(List.of(), List.of(provider("walk"), provider("walk"))))
                .hasMessageContaining("are called 'walk'");
    }

    @Property(seed = "1", tries = 500)
    void anyValueIsRefusedOrReadAsThatPositiveNumber(
            @ForAll @Chars({'0', '1', '9', '.', 'e', '-', '+', ',', '=', ':'}) @StringLength(max = 5) String value) {
        try {
            double scale = catalog.sampler("walk:scale=" + value).settings().get(SCALE);
            assertThat(scale).isPositive().isFinite().isEqualTo(new BigDecimal(value).doubleValue());
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("walk");
        }
    }
}
