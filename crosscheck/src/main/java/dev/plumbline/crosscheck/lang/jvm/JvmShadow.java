package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.EngineSocket;
import dev.plumbline.crosscheck.shadow.Experiment;
import dev.plumbline.crosscheck.shadow.ShadowEngine;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowProgram;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import dev.plumbline.crosscheck.solver.command.ProgramServer;
import dev.plumbline.crosscheck.solver.command.ServerPool;
import java.time.Duration;

/** A program for the JVM under the shadow, whose servers each run a {@link ShadowHost}. */
record JvmShadow(ServerPool hosts, Operation operation, Duration timeout) implements ShadowProgram {
  @Override
  public ShadowRun run(String input, Experiment experiment) {
    return EngineSocket.run(
        new ShadowEngine(experiment, input),
        address ->
            hosts
                .run(input, address.toString(), operation)
                .map(ProgramServer.Run::result)
                .map(JvmShadow::ifFollowed),
        timeout);
  }

  private static CommandResult ifFollowed(CommandResult result) {
    if (result.failure().orElse(null) instanceof Outcome.Crash crash
        && crash.exitCode() == ShadowHost.UNFOLLOWED) {
      throw new ShadowLimit(crash.errors().substring(crash.errors().lastIndexOf('\n') + 1));
    }
    return result;
  }

  @Override
  public void close() {
    hosts.close();
  }
}
