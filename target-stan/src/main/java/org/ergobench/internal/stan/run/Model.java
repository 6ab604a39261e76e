package org.ergobench.internal.stan.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ergobench.internal.stan.algebra.Fault;
import org.ergobench.internal.stan.algebra.Graph;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Value;

/** A program with its data. Its methods may run at once in several threads. */
public final class Model {
    /** The most coordinates of the position, and the most quantities. */
    static final int MAX_QUANTITIES = 1_000_000;

    private final Program program;
    private final Value[] data;
    private final Map<Declaration, Extent> quantities = new LinkedHashMap<>();
    private long dimension;

    /** Where data come from. */
    public interface Source {
        /** Returns a variable that has this type and these sizes. */
        Value read(String name, Extent extent);
    }

    /** Reads and checks the data, and computes the transformed data. */
    public Model(Program program, Source source) {
        this.program = program;
        Frame frame = new Frame(new Execution(null), new Value[program.slots()]);
        Program.forEach(program.data(), frame, variable -> {
            frame.declare(variable.slot(), source.read(variable.name(), variable.extent(frame)));
            variable.check(frame);
        });
        program.transformedData().run(frame);
        data = frame.asData(program.dataSlots());
        Program.forEach(program.parameters(), frame, variable -> dimension += variable.freeCount(frame));
        for (List<Declaration> block :
                List.of(program.parameters(), program.transformedParameters().variables())) {
            Program.forEach(block, frame, variable -> quantities.put(variable, variable.extent(frame)));
        }
        long count = quantities.values().stream().mapToLong(Extent::count).sum();
        if (count > MAX_QUANTITIES) {
            throw Fault.limit("the program has " + count + " parameters and transformed parameters, past the limit of "
                    + MAX_QUANTITIES);
        }
        if (dimension == 0) {
            throw Fault.error("the program has no parameters, so there is nothing to sample");
        }
    }

    public int dimension() {
        return (int) dimension;
    }

    public List<String> quantityNames() {
        return quantities.entrySet().stream()
                .flatMap(entry -> IntStream.range(0, entry.getValue().count())
                        .mapToObj(n -> entry.getValue().nameOf(entry.getKey().name(), n)))
                .toList();
    }

    /** Returns the log density at the graph's position. */
    public Real logDensity(Graph graph) {
        Frame frame = withParameters(graph);
        program.transformedParameters().run(frame);
        program.model().run(frame);
        return frame.execution().total();
    }

    /** Returns the parameters and transformed parameters at the graph's position. */
    public List<Real> quantities(Graph graph) {
        Frame frame = withParameters(graph);
        program.transformedParameters().statements().run(frame);
        List<Real> values = new ArrayList<>();
        quantities.forEach((variable, extent) -> IntStream.range(0, extent.count())
                .forEach(n -> values.add(extent.scalarOf(frame.get(variable.slot()), n))));
        return values;
    }

    private Frame withParameters(Graph graph) {
        Frame frame = new Frame(new Execution(graph), data);
        Program.forEach(
                program.parameters(), frame, variable -> frame.declare(variable.slot(), variable.constrain(frame)));
        return frame;
    }
}
