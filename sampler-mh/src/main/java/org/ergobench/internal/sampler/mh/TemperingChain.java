package org.ergobench.internal.sampler.mh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ergobench.core.Chain;
import org.ergobench.core.Counter;
import org.ergobench.core.Density;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Trial;

/**
 * A draw is one random-walk step on each rung, whose density is hotEnd^(1 - beta) target^beta, and then swaps between
 * the even pairs of rungs or the odd ones in strict alternation, which carries a state along the ladder with momentum.
 */
final class TemperingChain implements Chain {
    private static final int FIRST_TUNING = 16;
    /** Until the rungs have left the start, the barrier they show is not the real one. */
    private static final int FIRST_THINNING = 256;

    private static final int MIN_RUNGS = 3;

    private final Density density;
    private final RandomStream random;
    private final Counter swaps;
    private final Counter arrivals;
    private final HotEnd hotEnd;
    private final Ladder ladder;
    private final boolean thins;
    private final int warmup;
    private State[] states;
    private Proposal[] proposals;
    private State spare;
    private int parity;
    private int warmupSteps;

    private static final class State {
        final double[] position;
        double logHot;
        /** The log of the target over the hot end, which is what beta multiplies. */
        double logRatio;

        boolean comesFromHotEnd;

        State(double[] position) {
            this.position = position;
        }
    }

    TemperingChain(Trial trial, HotEnd hotEnd, Ladder ladder, boolean thins) {
        this.density = trial.density();
        this.random = trial.random();
        this.swaps = trial.counter("accepted swaps");
        this.arrivals = trial.counter("arrivals from the hot end");
        this.hotEnd = hotEnd;
        this.ladder = ladder;
        this.thins = thins;
        this.warmup = trial.warmup();
        this.spare = new State(trial.start());
        this.states = new State[ladder.rungs()];
        this.proposals = new Proposal[ladder.rungs()];
        for (int rung = 0; rung < states.length; rung++) {
            states[rung] = new State(trial.start());
            evaluate(states[rung]);
            proposals[rung] = new AdaptiveProposal(trial.start());
        }
    }

    @Override
    public boolean step(double[] position) {
        sweep(false);
        System.arraycopy(states[states.length - 1].position, 0, position, 0, position.length);
        return true;
    }

    /** The ladder is tuned in rounds of doubling length, the last of which leaves the proposals time to follow. */
    @Override
    public void warmUp(double[] position) {
        sweep(true);
        for (int rung = 0; rung < states.length - 1; rung++) {
            ladder.observe(rung, 1 - Proposal.acceptance(logSwapRatio(rung)));
        }
        warmupSteps++;
        if (warmupSteps >= FIRST_TUNING && Integer.bitCount(warmupSteps) == 1 && warmupSteps <= 0.75 * warmup) {
            boolean thinning = thins && warmupSteps >= FIRST_THINNING;
            tune(thinning ? Math.min(states.length, Math.max(MIN_RUNGS, ladder.bestRungs())) : states.length);
        }
    }

    private void tune(int rungs) {
        int[] kept = IntStream.range(0, rungs)
                .map(rung -> Math.round(rung * (states.length - 1f) / (rungs - 1)))
                .toArray();
        states = Arrays.stream(kept).mapToObj(rung -> states[rung]).toArray(State[]::new);
        proposals = Arrays.stream(kept).mapToObj(rung -> proposals[rung]).toArray(Proposal[]::new);
        ladder.tune(rungs);
    }

    private void sweep(boolean adapting) {
        hotEnd.draw(random, states[0].position);
        evaluate(states[0]);
        states[0].comesFromHotEnd = true;
        for (int rung = 1; rung < states.length; rung++) {
            walk(rung, adapting);
        }
        for (int rung = parity; rung < states.length - 1; rung += 2) {
            if (-logSwapRatio(rung) < random.nextExponential()) {
                State hotter = states[rung];
                states[rung] = states[rung + 1];
                states[rung + 1] = hotter;
                swaps.increment();
            }
        }
        parity = 1 - parity;
        if (states[states.length - 1].comesFromHotEnd) {
            states[states.length - 1].comesFromHotEnd = false;
            arrivals.increment();
        }
    }

    private void walk(int rung, boolean adapting) {
        State current = states[rung];
        proposals[rung].propose(random, current.position, spare.position);
        evaluate(spare);
        double logRatio = spare.logHot - current.logHot + ladder.beta(rung) * (spare.logRatio - current.logRatio);
        if (-logRatio < random.nextExponential()) {
            spare.comesFromHotEnd = current.comesFromHotEnd;
            states[rung] = spare;
            spare = current;
        }
        if (adapting) {
            proposals[rung].adapt(states[rung].position, Proposal.acceptance(logRatio));
        }
    }

    private double logSwapRatio(int rung) {
        return (ladder.beta(rung + 1) - ladder.beta(rung)) * (states[rung].logRatio - states[rung + 1].logRatio);
    }

    private void evaluate(State state) {
        state.logHot = hotEnd.logDensity(state.position);
        state.logRatio = density.logDensity(state.position) - state.logHot;
    }
}
