/** The one way in which the command line and the server replace a file. */
@NullMarked
package org.maxbalance.server.file;

import org.jspecify.annotations.NullMarked;
