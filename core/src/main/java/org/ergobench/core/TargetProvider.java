package org.ergobench.core;

import java.util.ServiceLoader;

/** Makes a target known to {@link ServiceLoader}. */
public interface TargetProvider extends Provider<Target> {}
