/* eslint-disable no-unused-vars -- the manual's examples use these, and are appended to this file. */
/* global document */
import { cleanup, fireEvent, render } from '@testing-library/react';
import React, { createElement as h, useId } from 'react';
import { createPortal } from 'react-dom';
import { afterEach, expect, test } from 'vitest';

afterEach(cleanup);

function Field({ label }) {
  const id = useId();
  return h(
    'p',
    { className: 'field' },
    h('label', { htmlFor: id }, label),
    ' ',
    h('input', { id }),
  );
}

const Modal = ({ children }) => createPortal(h('dialog', { open: true }, children), document.body);
