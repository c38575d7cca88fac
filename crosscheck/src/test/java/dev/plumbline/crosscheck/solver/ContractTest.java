package dev.plumbline.crosscheck.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.Contract.Launch;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractTest {
  private static final String NEAR_ZERO = new BigDecimal(1.25e-7).toPlainString();

  private static String sent(InputLayout layout, Launch launch, String x) {
    Case input = CaseReader.parse("POLYGON ((" + x + " 0, 4 0, 0 4))");
    return new Contract("a", launch, Optional.of(layout), Optional.empty(), List.of())
        .text(input)
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"WKT, PROCESS", "WKT, STREAM", "GEOJSON, PROCESS", "GEOJSON, STREAM"})
  void aGeometryLibraryGetsALongDoubleInItsShortestText(String name, Launch launch) {
    InputLayout layout = Scripted.layout(name);
    assertThat(sent(layout, launch, NEAR_ZERO)).containsPattern("[(\\[]1\\.25E-7[ ,]");
  }

  @Test
  void anyOtherNumberKeepsEveryDigit() {
    for (String x : List.of(new BigDecimal(0.1).toPlainString(), NEAR_ZERO + "1", "1/3")) {
      assertThat(sent(InputLayout.WKT, Launch.PROCESS, x)).startsWith("POLYGON ((" + x + " 0,");
    }
    assertThat(sent(InputLayout.TRIANGLES, Launch.PROCESS, NEAR_ZERO)).contains(NEAR_ZERO);
  }
}
