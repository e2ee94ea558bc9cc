package org.ctqec.decoders;

import java.util.List;
import java.util.Map;
import org.ctqec.api.Decoder;
import org.ctqec.api.model.Operator;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.testkit.DecoderContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  abstract static class Of extends DecoderContract {
    private final Decoder decoder;

    Of(Decoder decoder) {
      this.decoder = decoder;
    }

    @Override
    protected Decoder component() {
      return decoder;
    }
  }

  @Nested
  class Auto extends Of {
    Auto() {
      super(new AutoDecoder());
    }
  }

  @Nested
  class Css extends Of {
    Css() {
      super(new CssDecoder());
    }
  }

  @Nested
  class MinimumWeight extends Of {
    MinimumWeight() {
      super(new MinimumWeightDecoder());
    }
  }

  @Nested
  class MaximumLikelihood extends Of {
    MaximumLikelihood() {
      super(new MaximumLikelihoodDecoder());
    }
  }

  @Nested
  class Matching extends Of {
    Matching() {
      super(new MatchingDecoder());
    }
  }

  @Nested
  class Table extends Of {
    Table() {
      super(new TableDecoder());
    }

    @Override
    protected List<Arguments> examples() {
      return List.of(arguments(Map.of("corrections", List.of(Operator.parse("X1*X2")))));
    }
  }
}
