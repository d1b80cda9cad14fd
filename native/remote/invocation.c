#include "invocation.h"

#include <stdlib.h>

#include "objects.h"
#include "values.h"

/* More than any member takes. Beyond it only the count is sent, which Java then refuses. */
enum { MOST_PARAMETERS = 12 };

/* An argument by reference to a VARIANT points to a view, itself a reference to the value. Java
   writes over the view, which shows that it has written and spares it a host's object. */
struct Invocation {
  DISPPARAMS parameters;
  UINT count;
  VARIANT arguments[MOST_PARAMETERS], views[MOST_PARAMETERS], values[MOST_PARAMETERS];
};

static UINT count_to_send(const DISPPARAMS *parameters) {
  return parameters->rgvarg && parameters->cArgs <= MOST_PARAMETERS ? parameters->cArgs : 0;
}

static bool is_object(VARTYPE type) { return type == VT_DISPATCH || type == VT_UNKNOWN; }

static bool refers_to(const VARIANT *argument, VARTYPE type) {
  return argument->vt == (VT_BYREF | type) && argument->byref;
}

void put_invocation(Channel *channel, Message *request, const DISPPARAMS *parameters) {
  put_int(request, parameters->cArgs);
  put_int(request, parameters->cNamedArgs);
  put_int(request, count_to_send(parameters));
  for (UINT i = 0; i < count_to_send(parameters); i++) {
    const VARIANT *argument = &parameters->rgvarg[i];
    put_int(request, argument->vt);
    put_int(request, argument->byref != NULL);
    put_variant(request, argument, HOST);
    put_object(channel, request, object_in(argument), LENT);
  }
}

static VARIANT reference_to(VARIANT *value) {
  return value->vt & VT_BYREF ? *value
                              : (VARIANT){.vt = VT_BYREF | value->vt, .byref = &value->llVal};
}

Invocation *take_invocation(Channel *channel, Message *request) {
  Invocation *made = calloc(1, sizeof *made);
  if (!made) {
    request->failed = true;
    return NULL;
  }
  made->parameters.cArgs = take_int(request);
  made->parameters.cNamedArgs = take_int(request);
  made->count = take_int(request);
  made->parameters.rgvarg = made->count > 0 ? made->arguments : NULL;
  for (UINT i = 0; i < made->count; i++) {
    VARTYPE type = (VARTYPE)take_int(request);
    bool points = take_int(request);
    VARIANT *argument = &made->arguments[i], *view = &made->views[i], *value = &made->values[i];
    *value = take_variant(request);
    void *object = take_object(channel, request, LENT);
    if (is_object(value->vt)) {
      value->punkVal = object;
    }
    if (!(type & VT_BYREF)) {
      *argument = *value;
    } else if (!points) {
      argument->vt = type;
    } else if (type != (VT_BYREF | VT_VARIANT)) {
      *argument = reference_to(value);
    } else {
      *argument = (VARIANT){.vt = type, .pvarVal = view};
      *view = value->vt == type ? *argument : reference_to(value); /* An endless one stays so. */
    }
  }
  return made;
}

void invocation_free(Invocation *invocation) {
  for (UINT i = 0; invocation && i < invocation->count; i++) {
    VariantClear(&invocation->views[i]);
    if (!is_object(invocation->values[i].vt)) {
      VariantClear(&invocation->values[i]);
    }
  }
  free(invocation);
}

typedef enum { UNWRITTEN, WRITTEN_VARIANT, WRITTEN_TEXT } Output;

void put_invocation_outputs(Message *reply, const Invocation *invocation) {
  for (UINT i = 0; i < invocation->count; i++) {
    const VARIANT *argument = &invocation->arguments[i];
    if (refers_to(argument, VT_VARIANT) && !(argument->pvarVal->vt & VT_BYREF)) {
      put_int(reply, WRITTEN_VARIANT);
      put_variant(reply, argument->pvarVal, CHILD);
    } else if (refers_to(argument, VT_BSTR)) {
      put_int(reply, WRITTEN_TEXT);
      put_text(reply, *argument->pbstrVal);
    } else {
      put_int(reply, UNWRITTEN);
    }
  }
}

void take_invocation_outputs(Message *reply, const DISPPARAMS *parameters) {
  /* The first argument is the last here, and a variable that is passed twice gets the later one. */
  VARIANT written[MOST_PARAMETERS];
  Output kinds[MOST_PARAMETERS];
  UINT count = count_to_send(parameters);
  for (UINT i = 0; i < count; i++) {
    kinds[i] = take_int(reply);
    if (kinds[i] == WRITTEN_VARIANT) {
      written[i] = take_variant(reply);
    } else if (kinds[i] == WRITTEN_TEXT) {
      written[i].bstrVal = take_text(reply);
    }
  }
  while (count-- > 0) {
    if (kinds[count] == WRITTEN_VARIANT) {
      replace_variant(parameters->rgvarg[count].pvarVal, written[count]);
    } else if (kinds[count] == WRITTEN_TEXT) {
      replace_text(parameters->rgvarg[count].pbstrVal, written[count].bstrVal);
    }
  }
}

void put_exception(Message *reply, const EXCEPINFO *exception) {
  put_text(reply, exception->bstrSource);
  put_text(reply, exception->bstrDescription);
  put_int(reply, exception->scode);
}

void take_exception(Message *reply, EXCEPINFO *exception) {
  *exception = (EXCEPINFO){0};
  exception->bstrSource = take_text(reply);
  exception->bstrDescription = take_text(reply);
  exception->scode = take_int(reply);
}
