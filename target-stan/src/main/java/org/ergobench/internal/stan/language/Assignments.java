package org.ergobench.internal.stan.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;
import org.ergobench.internal.stan.language.StanParser.ExpressionContext;
import org.ergobench.internal.stan.language.StanParser.IndexContext;
import org.ergobench.internal.stan.language.StanParser.IndexedContext;
import org.ergobench.internal.stan.language.StanParser.PlainContext;
import org.ergobench.internal.stan.language.StanParser.ReferenceContext;
import org.ergobench.internal.stan.language.StanParser.SimpleContext;
import org.ergobench.internal.stan.language.StanParser.StatementContext;
import org.ergobench.internal.stan.run.Action;
import org.ergobench.internal.stan.run.Expression;

/** Checks assignments, plain and compound. */
final class Assignments {
    private Assignments() {}

    static Action check(Scope scope, SimpleContext node) {
        Expressions expressions = new Expressions(scope);
        List<IndexContext> indexes = new ArrayList<>();
        ParserRuleContext target = node.left instanceof PlainContext plain ? plain.arithmetic() : node.left;
        List<Integer> bracketEnds = new ArrayList<>();
        while (target instanceof IndexedContext indexed) {
            bracketEnds.add(indexes.size());
            indexes.addAll(0, indexed.index());
            target = indexed.arithmetic();
        }
        if (!(target instanceof ReferenceContext reference)) {
            expressions.check(node.left);
            throw Syntax.error(node, "only a variable, or a part of one, can be assigned");
        }
        Scope.Variable variable = scope.resolve(reference.name());
        if (variable.fixed() || variable.part() != scope.part) {
            String reason =
                    variable.fixed() ? "it is an argument or the variable of a loop" : "it belongs to another block";
            throw Syntax.error(node, variable.name() + " cannot be assigned here, since " + reason);
        }
        // x[i][j] is x[i, j], as long as every index before the last bracket selects one element.
        List<IndexContext> leading =
                bracketEnds.size() < 2 ? List.of() : indexes.subList(0, indexes.size() - bracketEnds.get(1));
        if (!Subscripts.check(expressions, node, variable.type(), leading).allSingle()) {
            throw Syntax.error(node, "a slice cannot be indexed again on the left of an assignment");
        }
        Subscripts subscripts = Subscripts.check(expressions, node, variable.type(), indexes);
        Expression value = value(expressions, node);
        if (!subscripts.type().accepts(value.type())) {
            throw Syntax.error(
                    node,
                    "a value of type " + value.type() + " cannot be assigned to one of type " + subscripts.type());
        }
        return frame -> frame.assign(variable.slot(), variable.type(), subscripts.indexes(frame), value.value(frame));
    }

    /** Returns whether a statement assigns to a variable that an expression mentions. */
    static boolean canChange(StatementContext statement, ExpressionContext expression) {
        Set<String> mentioned = Trees.findAllRuleNodes(expression, StanParser.RULE_name).stream()
                .map(ParseTree::getText)
                .collect(Collectors.toSet());
        return Trees.findAllRuleNodes(statement, StanParser.RULE_statement).stream()
                .anyMatch(inner -> inner instanceof SimpleContext simple
                        && simple.op != null
                        && mentioned.contains(simple.getStart().getText()));
    }

    private static Expression value(Expressions expressions, SimpleContext node) {
        String operator = node.op.getText().replace("=", "");
        Expression right = expressions.check(node.right);
        return operator.isEmpty()
                ? right
                : Calls.operator(node.op, operator, List.of(expressions.check(node.left), right));
    }
}
