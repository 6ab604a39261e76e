/**
 * The main job: the experiment of Sahai, Mathew and Surana, "A chaotic dynamical system that paints", and the verdict
 * on its claims. Like a user, it knows targets and samplers only by name.
 */
@NullMarked
package org.ergobench.internal.paper;

import org.jspecify.annotations.NullMarked;
