/** What the text formats share: encodings, lines, numbers and names. */
@NullMarked
package org.maxbalance.internal.format.text;

import org.jspecify.annotations.NullMarked;
