/**
 * The constraint store of Oz and its computation spaces, which know nothing of any syntax or code.
 *
 * <p>Values are rational trees of {@link dev.aion.solver.oz.store.Node}s, and {@link
 * dev.aion.solver.oz.store.Store} unifies them and narrows a {@link
 * dev.aion.solver.oz.store.Variable}'s {@link dev.aion.solver.oz.store.Domain}. A {@link
 * dev.aion.solver.oz.store.Space} holds {@link dev.aion.solver.oz.store.Actor}s and their work. A
 * local space binds a global variable in place, and a {@link dev.aion.solver.oz.store.Loan} undoes
 * that when its turn ends: this is the literature's script technique. Search is by copying, not
 * trailing: a stable space becomes a {@link dev.aion.solver.oz.store.Snapshot}, which the {@link
 * dev.aion.solver.oz.store.Copier} restores. Read them in that order. A machine takes part as a
 * {@link dev.aion.solver.oz.store.Scheduler}.
 */
package dev.aion.solver.oz.store;
