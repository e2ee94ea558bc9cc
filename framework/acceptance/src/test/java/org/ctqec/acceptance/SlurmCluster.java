package org.ctqec.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A real Slurm cluster of one node on the loopback interface. Its key, sockets, state and
 * configuration lie in one private folder, and closing it ends exactly the daemons it started.
 */
final class SlurmCluster implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Path DAEMONS = Path.of("/usr/sbin");

  private final Path folder;
  private final Deque<Process> daemons = new ArrayDeque<>();

  SlurmCluster(Path folder) {
    this.folder = folder;
  }

  /** Whether the daemons are installed, may be started, and would listen on loopback alone. */
  static boolean canStart() throws IOException {
    return System.getProperty("user.name").equals("root")
        && Stream.of("munged", "slurmctld", "slurmd")
            .allMatch(daemon -> Files.isExecutable(DAEMONS.resolve(daemon)))
        // Slurm binds to the address of the host's name.
        && InetAddress.getLocalHost().isLoopbackAddress();
  }

  /** The variables that point Slurm's commands at this cluster. */
  Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  void start() throws Exception {
    Path socket = folder.resolve("munge.socket");
    Files.writeString(folder.resolve("slurm.conf"), configuration(socket));
    Files.createDirectory(folder.resolve("spool"));
    startDaemon(
        "munged",
        "--foreground",
        "--force",
        "--socket=" + socket,
        "--key-file=" + writeKey(),
        "--pid-file=" + folder.resolve("munged.pid"),
        "--seed-file=" + folder.resolve("munged.seed"));
    await("munged to listen", () -> Files.exists(socket));
    startDaemon("slurmctld", "-D");
    startDaemon("slurmd", "-D", "-N", "node");
    await("the node to be idle", () -> run("sinfo", "-h", "-o", "%T").strip().equals("idle"));
  }

  /** Runs a Slurm command against this cluster and returns all that it printed. */
  String run(String... command) throws IOException {
    Process process = builder(List.of(command)).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  void awaitEmptyQueue() throws Exception {
    await("the queue to empty", () -> run("squeue", "-h").isBlank());
  }

  @Override
  public void close() throws IOException {
    if (Files.exists(folder.resolve("slurmctld.pid"))) {
      run("scancel", "--partition=loopback");
    }
    for (Process daemon : daemons) {
      daemon.destroy();
      daemon.onExit().completeOnTimeout(daemon, 20, TimeUnit.SECONDS).join().destroyForcibly();
    }
  }

  private String configuration(Path mungeSocket) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (var controller = new ServerSocket(0, 1, loopback);
        var node = new ServerSocket(0, 1, loopback)) {
      return """
          ClusterName=test
          SlurmctldHost=localhost(127.0.0.1)
          SlurmctldPort=%2$s
          SlurmdPort=%3$s
          CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
          AuthInfo=socket=%4$s
          StateSaveLocation=%1$s/state
          SlurmdSpoolDir=%1$s/spool
          SlurmctldPidFile=%1$s/slurmctld.pid
          SlurmdPidFile=%1$s/slurmd.pid
          ProctrackType=proctrack/linuxproc
          SelectType=select/cons_tres
          SelectTypeParameters=CR_CPU
          SchedulerParameters=batch_sched_delay=0,sched_interval=1
          SlurmdParameters=config_overrides
          MailProg=/bin/true
          NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4096
          PartitionName=loopback Nodes=node Default=YES MaxTime=INFINITE State=UP
          """
          .formatted(folder, controller.getLocalPort(), node.getLocalPort(), mungeSocket);
    }
  }

  private Path writeKey() throws IOException {
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Path file = Files.write(folder.resolve("munge.key"), key);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
  }

  private void startDaemon(String name, String... arguments) throws IOException {
    List<String> command =
        Stream.concat(Stream.of(DAEMONS.resolve(name).toString()), Stream.of(arguments)).toList();
    daemons.push(builder(command).redirectOutput(folder.resolve(name + ".log").toFile()).start());
  }

  private ProcessBuilder builder(List<String> command) {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment());
    return builder;
  }

  private void await(String event, Callable<Boolean> happened) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!happened.call()) {
      if (Instant.now().isAfter(deadline) || !daemons.stream().allMatch(Process::isAlive)) {
        throw new AssertionError("gave up waiting for " + event + "\n" + logs());
      }
      Thread.sleep(200);
    }
  }

  private String logs() throws IOException {
    var text = new StringBuilder();
    try (var logs = Files.newDirectoryStream(folder, "*.log")) {
      for (Path log : logs) {
        text.append(Files.readString(log));
      }
    }
    return text.toString();
  }
}
