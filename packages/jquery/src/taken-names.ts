type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}` ? Words<Rest, Found | Word> : Found | Text;

/** What jQuery has on `$.fn` itself. Spelled out, since an interface cannot take `keyof` itself into its own base. */
export type JQueryMember =
  | Words<"add addBack addClass after ajaxComplete ajaxError ajaxSend ajaxStart ajaxStop ajaxSuccess animate append">
  | Words<"appendTo attr before behaviour bind blur change children clearQueue click clone closest contents">
  | Words<"contextmenu css data dblclick delay delegate dequeue detach each empty end eq even extend fadeIn fadeOut">
  | Words<"fadeTo fadeToggle filter find finish first focus focusin focusout get has hasClass height hide hover">
  | Words<"html index innerHeight innerWidth insertAfter insertBefore is jquery keydown keypress keyup last length">
  | Words<"load map mousedown mouseenter mouseleave mousemove mouseout mouseover mouseup next nextAll nextUntil not">
  | Words<"odd off offset offsetParent on one outerHeight outerWidth parent parents parentsUntil position prepend">
  | Words<"prependTo prev prevAll prevUntil promise prop pushStack queue ready remove removeAttr removeClass">
  | Words<"removeData removeProp replaceAll replaceWith resize scroll scrollLeft scrollTop select serialize">
  | Words<"serializeArray show siblings slice slideDown slideToggle slideUp stop submit text toArray toggle">
  | Words<"toggleClass trigger triggerHandler unbind undelegate unwrap val width wrap wrapAll wrapInner">;
