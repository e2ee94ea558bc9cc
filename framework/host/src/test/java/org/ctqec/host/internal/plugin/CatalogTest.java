package org.ctqec.host.internal.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ctqec.api.CodeFamily;
import org.ctqec.api.Component;
import org.ctqec.api.InputException;
import org.ctqec.api.Solver;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.ValueType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pf4j.AbstractExtensionFinder;
import org.pf4j.DefaultVersionManager;
import org.pf4j.Extension;
import org.pf4j.ExtensionPoint;
import org.pf4j.Plugin;

/** Every fault is shown with a real JAR, beside a sound one that must go on working. */
public class CatalogTest {
  @TempDir Path folder;
  private final List<Catalog> opened = new ArrayList<>();

  public static class Sound implements CodeFamily {
    @Override
    public String name() {
      return "sound";
    }

    @Override
    public String summary() {
      return "A code";
    }

    @Override
    public Code create(Arguments arguments) {
      return StabilizerCode.of("ZZ");
    }
  }

  public static class ThrowingConstructor extends Sound {
    public ThrowingConstructor() {
      throw new IllegalStateException("no licence");
    }
  }

  public static class ThrowingInitialiser extends Sound {
    static final int SIZE = Integer.parseInt("seven");
  }

  public static class ThrowingDeclaration extends Sound {
    @Override
    public List<Parameter<?>> parameters() {
      throw new UnsupportedOperationException("undecided");
    }
  }

  public static class NeedsArguments extends Sound {
    public NeedsArguments(int unused) {}
  }

  public static class UsesApi extends Sound {
    static final ValueType<Double> TYPE = ValueType.nonNegative();
  }

  public static class UsesLibrary extends Sound {
    static final Object LIBRARY = new Library();
  }

  public static class Library {}

  @Extension
  public static class Marked extends Sound {}

  public static class ThrowingStart extends Plugin {
    @Override
    public void start() {
      throw new IllegalStateException("no device");
    }
  }

  @BeforeEach
  void installASoundPlugin() throws IOException {
    new TestJar("sound").extension(Sound.class).writeTo(folder.resolve("a-sound.jar"));
  }

  @AfterEach
  void closeCatalogs() {
    opened.forEach(Catalog::close);
  }

  @Test
  void componentsComeFromTheirJar() {
    Catalog catalog = load(folder, folder.resolve("."), folder.resolve("a-sound.jar"));
    Catalog.Entry<CodeFamily> entry = catalog.entries(CodeFamily.class).get(0);
    assertEquals(
        new Catalog.Source("sound", "0.1.0", folder.resolve("a-sound.jar")), entry.source());
    assertNotEquals(Sound.class, entry.component().getClass());
    assertEquals(List.of(), catalog.entries(Solver.class));
    assertEquals(List.of(), catalog.failures());
  }

  @Test
  void missingFolderIsWrongInput() {
    var refusal = assertThrows(InputException.class, () -> load(folder.resolve("absent")));
    assertTrue(refusal.getMessage().contains("absent does not exist"));
  }

  @Test
  void namedFolderWithoutJarsIsPointedOut() throws IOException {
    Path project = Files.createDirectory(folder.resolve("project"));
    assertTrue(load(project).failures().get(0).contains("project holds no JAR"));
  }

  @Test
  void corruptFile() throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve("a-sound.jar"));
    Files.write(folder.resolve("broken.jar"), Arrays.copyOf(whole, whole.length / 2));
    assertFailure("is corrupt", "download it again");
  }

  @Test
  void jarThatIsNoPlugin() throws IOException {
    install(new TestJar(" "));
    assertFailure("no Plugin-Id", "move the JAR");
  }

  @Test
  void missingExtensionIndex() throws IOException {
    install(new TestJar("broken").bundling(Sound.class).bundling(Marked.class));
    assertFailure("extensions.idx", "annotationProcessorPaths");
  }

  @Test
  void libraryNeedsNoExtensionIndexEvenIfItBundlesPf4j() throws IOException {
    install(new TestJar("library").bundling(Sound.class).bundling(AbstractExtensionFinder.class));
    Catalog catalog = load(folder);
    assertEquals(List.of(), catalog.failures());
    assertEquals(2, catalog.plugins().size());
  }

  @Test
  void bareVersionOfADependencyIsTheLeastWhereasPf4jTakesItAsExact() throws IOException {
    assertFalse(new DefaultVersionManager().checkVersionConstraint("0.1.0", "0.0.9"));
    install(broken(Sound.class).attribute("Plugin-Dependencies", "sound@0.0.9"));
    assertBothLoad();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.1", "=0.0.9"})
  void dependencyBelowABareVersionOrBesideAnExactOne(String range) throws IOException {
    install(broken(Sound.class).attribute("Plugin-Dependencies", "sound@" + range));
    assertFailure("requires sound version " + range);
  }

  @ParameterizedTest
  @ValueSource(strings = {">=99.0.0", "99.0.0", ">=0.1.0 & <0.2.0"})
  void incompatibleApiVersion(String range) throws IOException {
    install(broken(Sound.class).attribute("Plugin-Requires", range));
    assertFailure("requires ctqec version " + range, "get a build of it for ctqec");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "0.9.0", ">=" + Installation.VERSION, ">=0.9.0 & <99.0.0"})
  void compatibleApiVersion(String range) throws IOException {
    install(broken(Sound.class).attribute("Plugin-Requires", range));
    assertBothLoad();
  }

  @Test
  void malformedApiVersion() throws IOException {
    install(broken(Sound.class).attribute("Plugin-Requires", "the latest"));
    assertFailure("'the latest'", "ranges like");
  }

  @Test
  void callToAMethodThatTheApiLacks() throws IOException {
    install(broken(UsesApi.class).patching(UsesApi.class, "nonNegative", "nonExistent"));
    assertFailure("NoSuchMethodError", "rebuild the plugin against ctqec");
  }

  @Test
  void classForANewerJava() throws IOException {
    install(broken(Sound.class).patching(Sound.class, "º¾\0\0\0=", "º¾\0\0\0z"));
    assertFailure("UnsupportedClassVersionError", "newer Java");
  }

  @Test
  void duplicateIdKeepsTheNewestOfAFolder() throws IOException {
    install(new TestJar("sound").version("0.0.9").extension(Sound.class));
    assertFailure("duplicate id 'sound'", "a-sound.jar", "remove one of the two");
    install(new TestJar("sound").version("0.10.0").extension(Sound.class));
    assertEquals("0.10.0", load(folder).plugins().get(0).version());
  }

  @Test
  void duplicateIdKeepsThatOfTheFirstFolder() throws IOException {
    Path first = folder.resolve("first");
    new TestJar("sound").version("0.0.1").writeTo(first.resolve("old.jar"));
    assertEquals("0.0.1", load(first, folder).plugins().get(0).version());
  }

  @Test
  void missingDependency() throws IOException {
    install(broken(Sound.class).attribute("Plugin-Dependencies", "sound, absent"));
    assertFailure("'absent', which is missing", "put its JAR in a plugin folder");
  }

  @Test
  void dependencyOfTheWrongVersion() throws IOException {
    install(broken(Sound.class).attribute("Plugin-Dependencies", "sound@>=2.0.0"));
    assertFailure("requires sound version >=2.0.0", "incompatible with 0.1.0");
  }

  @Test
  void cyclicDependencies() throws IOException {
    install(broken(Sound.class).attribute("Plugin-Dependencies", "other"));
    new TestJar("other")
        .attribute("Plugin-Dependencies", "broken")
        .writeTo(folder.resolve("o.jar"));
    Catalog catalog = load(folder);
    assertEquals(1, catalog.plugins().size());
    assertTrue(catalog.failures().get(0).contains("break the cycle"));
    assertTrue(catalog.failures().get(1).contains("'other', which is broken"));
  }

  @Test
  void classesComeFromDependenciesAndOptionalOnesMayBeAbsent() throws IOException {
    installWithLibrary("Plugin-Dependencies", "library, absent?", "library.jar");
    assertBothLoad();
  }

  @Test
  void classesComeFromTheManifestsClassPath() throws IOException {
    installWithLibrary("Class-Path", "lib/library.jar", "lib/library.jar");
    assertBothLoad();
  }

  /** The library's class is renamed, so that the class path of this test cannot supply it. */
  private void installWithLibrary(String attribute, String value, String jar) throws IOException {
    install(
        broken(UsesLibrary.class)
            .patching(UsesLibrary.class, "$Library", "$Renamed")
            .attribute(attribute, value));
    new TestJar("library")
        .bundling(Library.class)
        .patching(Library.class, "$Library", "$Renamed")
        .writeTo(folder.resolve(jar));
  }

  @Test
  void classOfALaterDependencyComesBeforeTheHostsAndKnowsItsJar() throws Exception {
    install(broken(UsesLibrary.class).attribute("Plugin-Dependencies", "sound, library"));
    Path library =
        new TestJar("library")
            .attribute("Implementation-Version", "7")
            .bundling(Library.class)
            .writeTo(folder.resolve("library.jar"));
    Class<?> loaded = installedLoader().loadClass(Library.class.getName());
    assertEquals(
        library.toRealPath(),
        Path.of(loaded.getProtectionDomain().getCodeSource().getLocation().toURI()));
    assertEquals("7", loaded.getPackage().getImplementationVersion());
  }

  @ParameterizedTest
  @CsvSource({"Plugin-Dependencies, old", "Class-Path, old.jar"})
  void whatTheFirstDependencyUsesComesBeforeTheSecondsCopy(String attribute, String value)
      throws Exception {
    install(broken(UsesLibrary.class).attribute("Plugin-Dependencies", "first, new"));
    new TestJar("first").attribute(attribute, value).writeTo(folder.resolve("first.jar"));
    for (String id : List.of("old", "new")) {
      new TestJar(id)
          .attribute("Implementation-Version", id)
          .bundling(Library.class)
          .writeTo(folder.resolve(id + ".jar"));
    }
    Class<?> loaded = installedLoader().loadClass(Library.class.getName());
    assertEquals("old", loaded.getPackage().getImplementationVersion());
  }

  /** A plugin's shutdown hook runs after the catalog is closed. */
  @Test
  void closedPluginStillFindsTheHostsClasses() throws Exception {
    install(broken(UsesLibrary.class).attribute("Plugin-Dependencies", "sound"));
    ClassLoader loader = installedLoader();
    opened.remove(0).close();
    assertEquals(Test.class, loader.loadClass(Test.class.getName()));
  }

  private ClassLoader installedLoader() {
    return assertBothLoad().stream()
        .filter(entry -> entry.source().id().equals("broken"))
        .findFirst()
        .orElseThrow()
        .component()
        .getClass()
        .getClassLoader();
  }

  @Test
  void libraryThatIsNotBundled() throws IOException {
    install(broken(UsesLibrary.class).patching(UsesLibrary.class, "$Library", "$Renamed"));
    assertFailure("NoClassDefFoundError", "Renamed", "bundle that class");
  }

  @Test
  void throwingConstructor() throws IOException {
    install(broken(ThrowingConstructor.class));
    assertFailure("ThrowingConstructor", "no licence", "CatalogTest.java:", "fix the plugin");
  }

  @Test
  void throwingStaticInitialiser() throws IOException {
    install(broken(ThrowingInitialiser.class));
    assertFailure("\"seven\"", "static initialiser", "fix the plugin");
  }

  @Test
  void throwingDeclaration() throws IOException {
    install(broken(ThrowingDeclaration.class));
    assertFailure("undecided", "fix the plugin");
  }

  @Test
  void throwingPluginClass() throws IOException {
    install(broken(Sound.class).attribute("Plugin-Class", ThrowingStart.class.getName()));
    assertFailure("could not be started", "no device");
  }

  @Test
  void constructorWithArguments() throws IOException {
    install(broken(NeedsArguments.class));
    assertFailure("NeedsArguments", "public constructor that takes no arguments");
  }

  @Test
  void jarThatBundlesTheApiWorks() throws IOException {
    install(
        broken(Sound.class)
            .bundling(ExtensionPoint.class)
            .bundling(Component.class)
            .bundling(CodeFamily.class)
            .bundling(Code.class)
            .bundling(StabilizerCode.class));
    for (Catalog.Entry<CodeFamily> entry : assertBothLoad()) {
      assertEquals(StabilizerCode.class, entry.component().create(Arguments.defaults()).getClass());
    }
  }

  @Test
  void byProductsOfABuildArePassedOver() throws IOException {
    for (String name : List.of("a-sources.jar", "a-javadoc.jar", "original-a.jar", "._a.jar")) {
      Files.writeString(folder.resolve(name), "not a plugin");
    }
    assertEquals(List.of(), load(folder).failures());
  }

  private static TestJar broken(Class<?> extension) throws IOException {
    return new TestJar("broken").extension(extension);
  }

  private void install(TestJar jar) throws IOException {
    jar.writeTo(folder.resolve("broken.jar"));
  }

  private Catalog load(Path... folders) {
    Catalog catalog = Catalog.load(List.of(folders));
    opened.add(catalog);
    return catalog;
  }

  private List<Catalog.Entry<CodeFamily>> assertBothLoad() {
    Catalog catalog = load(folder);
    assertEquals(List.of(), catalog.failures());
    assertEquals(2, catalog.entries(CodeFamily.class).size());
    return catalog.entries(CodeFamily.class);
  }

  private void assertFailure(String... phrases) {
    Catalog catalog = load(folder);
    assertEquals(1, catalog.failures().size(), catalog.failures().toString());
    String message = catalog.failures().get(0);
    assertTrue(message.startsWith("plugin " + folder.resolve("broken.jar")), message);
    for (String phrase : phrases) {
      assertTrue(message.contains(phrase), message);
    }
    assertEquals(
        List.of("sound"),
        catalog.entries(CodeFamily.class).stream().map(entry -> entry.source().id()).toList());
  }
}
