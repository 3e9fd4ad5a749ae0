package dev.aion.dsl.oz;

/** Registers Oz without OSGi. The Xtext generator fixes this class's name. */
public class OzStandaloneSetup extends OzStandaloneSetupGenerated {}
