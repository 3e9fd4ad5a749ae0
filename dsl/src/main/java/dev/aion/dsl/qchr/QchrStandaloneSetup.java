package dev.aion.dsl.qchr;

/** Registers Quantified CHR without OSGi. The Xtext generator fixes this class's name. */
public class QchrStandaloneSetup extends QchrStandaloneSetupGenerated {}
