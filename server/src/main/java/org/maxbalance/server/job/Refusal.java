package org.maxbalance.server.job;

import org.maxbalance.v1.ErrorCode;

/** Why a well-formed request was turned away. The metrics count each reason. */
public enum Refusal {
    /** Too many jobs wait. */
    QUEUE(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED),
    /** Too many uploads are under way. */
    UPLOADS(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED),
    /** Too many clients watch. */
    WATCHERS(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED),
    /** The gRPC messages that are arriving hold too much of the heap. */
    MESSAGES(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED),
    /** Too many files are being made, or no memory came free to make or inspect one. */
    DOWNLOADS(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED),
    /** An upload or a message is past its limit. */
    SIZE(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED),
    /** The job can never fit the heap. */
    MEMORY(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED),
    /** The disk is full, or the data folder is at its limit. */
    DISK(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED),
    /** The token is missing or wrong. */
    TOKEN(ErrorCode.ERROR_CODE_UNAUTHENTICATED),
    /** The request comes from another site's page. */
    ORIGIN(ErrorCode.ERROR_CODE_PERMISSION_DENIED),
    /** The request was addressed to another host name. */
    HOST(ErrorCode.ERROR_CODE_PERMISSION_DENIED);

    private final ErrorCode code;

    Refusal(ErrorCode code) {
        this.code = code;
    }

    /** The exception that refuses for this reason. */
    public JobException because(String message) {
        return new JobException(JobException.error(code, message).build(), this);
    }
}
