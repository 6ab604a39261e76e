package org.ergobench.internal.stan.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.ergobench.internal.stan.language.StanParser.BoundContext;
import org.ergobench.internal.stan.language.StanParser.DeclarationContext;
import org.ergobench.internal.stan.language.StanParser.DeclaratorContext;
import org.ergobench.internal.stan.language.StanParser.ExpressionsContext;
import org.ergobench.internal.stan.language.StanParser.SizedTypeContext;
import org.ergobench.internal.stan.language.StanParser.UnsizedTypeContext;
import org.ergobench.internal.stan.library.Type;
import org.ergobench.internal.stan.run.Action;
import org.ergobench.internal.stan.run.Declaration;
import org.ergobench.internal.stan.run.Expression;
import org.ergobench.internal.stan.run.Form;
import org.ergobench.internal.stan.run.Index;
import org.jspecify.annotations.Nullable;

/** Checks declarations of variables, and the types of functions' arguments. */
final class Declarations {
    private final Scope scope;
    private final Expressions expressions;

    /** A variable, and the code that brings it into being with its initial value or none. */
    record Declared(Declaration declaration, Action action) {}

    Declarations(Scope scope) {
        this.scope = scope;
        this.expressions = new Expressions(scope);
    }

    static Type typeOf(UnsizedTypeContext node) {
        Form form = formOf(node, node.TYPE());
        if (!form.isPlain()) {
            throw Syntax.error(node, "a function cannot take or return a constrained type; use " + form.type());
        }
        return form.type()
                .inArray(node.ranks().stream()
                        .mapToInt(ranks -> ranks.commas.size() + 1)
                        .sum());
    }

    /** Checks a declaration at the top of a block, or a local one, which can have no constraints. */
    List<Declared> check(DeclarationContext node, boolean local) {
        SizedTypeContext written = node.sizedType();
        Form form = formOf(written, written.TYPE());
        if (local && !(form.isPlain() && written.bound().isEmpty())) {
            throw Syntax.error(node, "a local variable cannot have constraints");
        }
        if (!local && !scope.part.isData() && form == Form.INT) {
            throw Syntax.error(node, "a parameter cannot be an integer; sum it out of the density");
        }
        return node.declarator().stream()
                .map(declarator -> declare(written, form, declarator, local))
                .toList();
    }

    private Declared declare(SizedTypeContext written, Form form, DeclaratorContext declarator, boolean local) {
        if (written.arraySizes != null && declarator.arraySizes != null) {
            throw Syntax.error(
                    declarator, "give the array's sizes before the type or after the name, not in both places");
        }
        scope.dataOnly = !local;
        List<Expression> sizes =
                new ArrayList<>(sizes(written.arraySizes == null ? declarator.arraySizes : written.arraySizes));
        Type type = form.type().inArray(sizes.size());
        sizes.addAll(elementSizes(written, form));
        scope.dataOnly = false;
        Map<String, Expression> bounds = bounds(written, form, type);
        Scope.Variable variable = scope.declare(declarator.name(), type, scope.sources, false);
        Declaration declaration =
                new Declaration(variable.name(), Syntax.place(declarator), variable.slot(), type, form, sizes, bounds);
        Action create = frame -> frame.declare(variable.slot(), declaration.blank(frame));
        if (declarator.initial == null) {
            return new Declared(declaration, create.at(declaration.place()));
        }
        if (scope.part == Scope.Part.DATA || scope.part == Scope.Part.PARAMETERS) {
            throw Syntax.error(declarator, "a variable of this block cannot be assigned");
        }
        Expression initial = expressions.check(declarator.initial, type, "the value of " + variable.name());
        Action initialise = frame -> {
            create.run(frame);
            frame.assign(variable.slot(), type, new Index[0], initial.value(frame));
        };
        return new Declared(declaration, initialise.at(declaration.place()));
    }

    private List<Expression> elementSizes(SizedTypeContext written, Form form) {
        List<Expression> sizes = sizes(written.sizes);
        if (sizes.size() != form.sizes() && !(form == Form.CHOLESKY_FACTOR_COV && sizes.size() == 1)) {
            throw Syntax.error(
                    written,
                    written.TYPE().getText() + " takes " + form.sizes() + " sizes in square brackets, not "
                            + sizes.size());
        }
        return sizes.size() < form.type().rank() ? List.of(sizes.get(0), sizes.get(0)) : sizes;
    }

    private List<Expression> sizes(@Nullable ExpressionsContext written) {
        return written == null
                ? List.of()
                : written.expression().stream()
                        .map(size -> expressions.check(size, Type.INT, "a size"))
                        .toList();
    }

    private Map<String, Expression> bounds(SizedTypeContext written, Form form, Type type) {
        Map<String, Expression> bounds = new HashMap<>();
        for (BoundContext bound : written.bound()) {
            Expression value = expressions.check(bound.arithmetic());
            boolean fits = Stream.of(form == Form.INT ? Type.INT : Type.REAL, form.type(), type)
                    .anyMatch(wanted -> wanted.accepts(value.type()));
            if (!fits || !form.isPlain()) {
                throw Syntax.error(
                        bound,
                        "a " + written.TYPE().getText() + " cannot have a " + bound.key.getText() + " of type "
                                + value.type());
            }
            bounds.put(bound.key.getText(), value);
        }
        if (written.bound().size() == 2
                && !Set.of(Set.of("lower", "upper"), Set.of("offset", "multiplier"))
                        .contains(bounds.keySet())) {
            throw Syntax.error(written, "a type takes lower and upper, or offset and multiplier");
        }
        return bounds;
    }

    private static Form formOf(ParserRuleContext node, @Nullable TerminalNode name) {
        if (name == null || name.getText().startsWith("complex")) {
            throw Syntax.unsupported(node, name == null ? "tuples are" : "the type " + name.getText() + " is");
        }
        return Form.valueOf(name.getText().toUpperCase(Locale.ROOT));
    }
}
