package org.ergobench.internal.stan.run;

import java.util.List;
import org.ergobench.internal.stan.algebra.Fault;
import org.ergobench.internal.stan.algebra.ValueNeeded;

/** A checked statement. */
public interface Action {
    void run(Frame frame);

    /** Returns the actions in sequence, up to a jump out of them. */
    static Action all(List<Action> actions) {
        Action[] steps = actions.toArray(Action[]::new);
        return frame -> {
            for (int i = 0; i < steps.length && frame.isActive(); i++) {
                steps[i].run(frame);
            }
        };
    }

    /** Returns this action, with its failures placed in the program. */
    default Action at(String place) {
        return frame -> {
            try {
                run(frame);
            } catch (Fault fault) {
                boolean certain = frame.execution().active.isConstant() || fault.isLimit();
                throw certain ? fault.at(place) : new ValueNeeded().at(place);
            } catch (ValueNeeded needed) {
                throw needed.at(place);
            }
        };
    }
}
