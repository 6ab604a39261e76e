package org.ergobench.internal.targets;

import java.util.List;

/** An analytic target in the plane, whose quantities are x and y. */
interface PlanarTarget extends AnalyticTarget {

    @Override
    default int dimension() {
        return 2;
    }

    @Override
    default List<String> quantityNames() {
        return List.of("x", "y");
    }
}
