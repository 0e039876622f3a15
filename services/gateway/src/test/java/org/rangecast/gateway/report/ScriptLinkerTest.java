package org.rangecast.gateway.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptLinkerTest {
  private static String link(Map<String, String> modules) {
    return ScriptLinker.link("a/main.js", path -> modules.getOrDefault(path, ""));
  }

  @Test
  void eachModuleComesOnceAndBeforeThoseThatImportIt() {
    String script =
        link(
            Map.of(
                "a/main.js",
                    "import {\n  one,\n} from \"./b.js\";\nimport { two } from \"../c.js\";\n",
                "a/b.js", "import { two } from \"../c.js\";\nexport const one = `$1`;\n",
                "c.js", "export async function two() {}\n"));
    assertThat(script)
        .containsOnlyOnce("async function two")
        .containsSubsequence("return { two }", "const one = `$1`", "} = modules[\"a/b.js\"]")
        .doesNotContain("import", "export");
  }

  @Test
  void aCycleOrAnUnknownFormIsRefused() {
    assertThatThrownBy(() -> link(Map.of("a/main.js", "import { a } from \"./main.js\";")))
        .hasMessageContaining("imports itself");
    assertThatThrownBy(() -> link(Map.of("a/main.js", "export default 1;")))
        .hasMessageContaining("export default 1;");
  }
}
