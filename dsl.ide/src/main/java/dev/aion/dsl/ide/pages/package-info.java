/** The pages that both editors show: the manual, and the schedule of a model. */
package dev.aion.dsl.ide.pages;
