package dev.aion.dsl.spacetime;

/** Registers Spacetime without OSGi. The Xtext generator fixes this class's name. */
public class SpacetimeStandaloneSetup extends SpacetimeStandaloneSetupGenerated {}
