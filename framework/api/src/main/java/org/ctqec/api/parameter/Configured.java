package org.ctqec.api.parameter;

import org.ctqec.api.Component;

/** A component with its arguments: the value of a parameter such as {@code decoder}. */
public record Configured<C extends Component>(C component, Arguments arguments) {}
