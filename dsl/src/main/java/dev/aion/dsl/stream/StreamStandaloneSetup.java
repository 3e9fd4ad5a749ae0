package dev.aion.dsl.stream;

/** Registers the stream language without OSGi. The Xtext generator fixes this class's name. */
public class StreamStandaloneSetup extends StreamStandaloneSetupGenerated {}
