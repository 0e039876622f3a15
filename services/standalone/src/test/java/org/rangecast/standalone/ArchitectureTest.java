package org.rangecast.standalone;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> SERVICES =
      List.of(
          "ingest", "cleaning", "partition", "calibration", "projection", "uncertainty", "gateway");
  private static JavaClasses product;

  @BeforeAll
  static void importClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.rangecast");
    assertThat(SERVICES).allMatch(service -> product.containPackage("org.rangecast." + service));
  }

  @Test
  void onlyStandaloneDependsOnAService() {
    for (String service : SERVICES) {
      String own = "org.rangecast." + service + "..";
      noClasses()
          .that()
          .resideOutsideOfPackages(own, "org.rangecast.standalone..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(own)
          .check(product);
    }
  }

  @Test
  void scienceKnowsNoFramework() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.rangecast.runtime..", "org.rangecast.gateway..", "org.rangecast.standalone..")
        .and()
        .haveNameNotMatching(".*Listener(\\$.*)?")
        .and()
        .areNotAnnotatedWith("io.smallrye.config.ConfigMapping")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.quarkus..",
            "io.smallrye..",
            "jakarta..",
            "org.eclipse.microprofile..",
            "org.apache.kafka..",
            "io.minio..")
        .check(product);
  }

  @Test
  void onlyGeoImportsGeoTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.rangecast.geo..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.geotools..", "it.geosolutions..")
        .check(product);
  }

  @Test
  void nothingIsStoredByJavaSerialisation() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.Object(In|Out)putStream")
        .check(product);
  }
}
