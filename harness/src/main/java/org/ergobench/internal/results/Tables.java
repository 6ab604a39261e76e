package org.ergobench.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rows of any of the result tables, filed by their type in the order they were added. */
public final class Tables {
    private final Map<Class<?>, List<Record>> rows = new HashMap<>();

    /** Adds a row to the table of its type. */
    public void add(Record row) {
        rows.computeIfAbsent(row.getClass(), type -> new ArrayList<>()).add(row);
    }

    /** Adds each row to the table of its type. */
    public void addAll(List<? extends Record> more) {
        more.forEach(this::add);
    }

    /** Adds all rows of the other tables. */
    public void addAll(Tables other) {
        other.rows.values().forEach(this::addAll);
    }

    /** Returns the rows of a table. */
    public <R extends Record> List<R> get(ResultTable<R> table) {
        return rows.getOrDefault(table.type(), List.of()).stream()
                .map(table.type()::cast)
                .toList();
    }

    /** Returns the rows of a table for one sampler on one target. */
    public <R extends Record & PairRow> List<R> get(ResultTable<R> table, String target, String sampler) {
        return PairRow.select(get(table), target, sampler);
    }

    /** Replaces the rows of a table. */
    public <R extends Record> void set(ResultTable<R> table, List<R> newRows) {
        rows.put(table.type(), new ArrayList<>(newRows));
    }
}
