package dev.aion.dsl.msvl;

/** Registers MSVL without OSGi. The Xtext generator fixes this class's name. */
public class MsvlStandaloneSetup extends MsvlStandaloneSetupGenerated {}
